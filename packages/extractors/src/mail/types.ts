/** What the start of a text shows about its being mail, a mailbox or a web archive (MHTML). */

export const MAIL_TYPES = ['message/rfc822', 'multipart/related', 'application/mbox'];

/** A mailbox has this line above each message. */
const ENVELOPE = /^From (?!\s*:).*\n/;
/** Apple Mail starts a message with its length in bytes. */
export const LENGTH_LINE = /^(\d+) *\n(?=[!-9;-~]+:)/;
/** The output of `git format-patch` imitates a mailbox, with this date. It is source code. */
const PATCH = /^From [\da-f]+ Mon Sep 17 00:00:00 2001/;

const IN_TRANSIT = String.raw`Received:\s*(?:from|by|\()|(?:Message-ID|Return-Path):\s*<|Delivered-To:.*@`;

function startOf(text: string) {
  const start = text.slice(0, 65_536).trimStart().replace(/\r\n?/g, '\n');
  const message = start.replace(ENVELOPE, '').replace(LENGTH_LINE, '');
  const headers = /^(?:[!-9;-~]+:[^\n]*\n(?:[ \t][^\n]*\n)*)+/.exec(message)?.[0] ?? '';
  const has = (header: string) => new RegExp(`^(?:${header})`, 'im').test(headers);
  return { has, hasEnvelope: ENVELOPE.test(start) };
}

/** By headers that only programs write. A memo may start with From, To and Subject as well. */
export function mailType(text: string): string | undefined {
  if (!/^\s*(?:From |\d+ *\r?\n|[!-9;-~]+:)/.test(text) || PATCH.test(text)) return undefined;
  const { has, hasEnvelope } = startOf(text);
  const wasSent = has(IN_TRANSIT) && has('From:');
  if (hasEnvelope && (wasSent || has('From:|MIME-Version:'))) return 'application/mbox';
  const isPacked = has(String.raw`Content-Type:\s*multipart/|Content-Transfer-Encoding:`);
  if (!wasSent && !isPacked && !(has('MIME-Version:') && has('Content-Type:|From:')))
    return undefined;
  const isArchive = has(String.raw`Content-Type:\s*multipart/related`) && !wasSent && !has('To:');
  return isArchive ? 'multipart/related' : 'message/rfc822';
}

/** For a file with no telling name: a message with only the headers that its reader sees. */
export function plainMailType(text: string): string | undefined {
  if (PATCH.test(text)) return undefined;
  const { has } = startOf(text);
  return has('From:.*@') && ['Date:', 'To:', 'Subject:'].filter(has).length >= 2
    ? 'message/rfc822'
    : undefined;
}
