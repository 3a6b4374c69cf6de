export const DOC = 'application/msword';
export const XLS = 'application/vnd.ms-excel';
export const PPT = 'application/vnd.ms-powerpoint';
export const MSG = 'application/vnd.ms-outlook';
/** A DOCX, XLSX or PPTX with a password. Which of them is part of the secret. */
export const ENCRYPTED_OOXML = 'application/x-ooxml-encrypted';

export const EXTENSIONS: Readonly<Record<string, string>> = {
  doc: DOC,
  xls: XLS,
  xlt: XLS,
  ppt: PPT,
  pps: PPT,
};

const COMPOUND_SIGNATURE = [0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1];

export const isCompoundFile = (head: Uint8Array) =>
  COMPOUND_SIGNATURE.every((byte, index) => head[index] === byte);
