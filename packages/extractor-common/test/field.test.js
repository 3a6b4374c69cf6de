import { firstFields } from '@iscc-kit/extractor-common/field';
import { XmpPacket } from '@iscc-kit/extractor-common/xmp';
import { isccError } from '@iscc-kit/testing';

test.each([
  ['<p class="a>b">Fish <b>&amp;</b> chips</p><!-- x -->', 'Fish & chips'],
  ['&lt;b&gt; &#x1F600; &eacute;', '<b> 😀 é'],
  ['a < b > c, I <3 AT&T', 'a < b > c, I <3 AT&T'],
  [' a\r\n\t\x85\x1c&nbsp;b\u3000', 'a b'],
])('the field %j is cleaned', (value, expected) => {
  expect(firstFields({ name: [value] }).name).toBe(expected);
});

test('the first candidate with text wins, and an empty field is left out', () => {
  const name = [undefined, 5, ' <br> ', '\0\ufeff', ' A ', 'B'];
  expect(firstFields({ name, meta: [''] })).toStrictEqual({ name: 'A' });
});

describe('XmpPacket', () => {
  const packet = new XmpPacket(`<?xpacket begin=""?>
    <r:RDF xmlns:r="http://www.w3.org/1999/02/22-rdf-syntax-ns#"
      xmlns:d="http://purl.org/dc/elements/1.1/" xmlns:xap="http://ns.adobe.com/xap/1.0/">
      <r:Description xap:Nickname="Nick">
        <xap:Pantry><r:Description d:title="Inner"/></xap:Pantry>
        <d:title><r:Alt><r:li xml:lang="de">Katze</r:li><r:li xml:lang="x-default">Cat</r:li></r:Alt></d:title>
        <d:creator><r:Seq><r:li>A</r:li><r:li><![CDATA[B & C]]></r:li></r:Seq></d:creator>
        <d:description r:parseType="Resource"><d:x>struct</d:x></d:description>
      </r:Description>
    </r:RDF>\0\0`);

  test('goes by namespace, and reads attributes, languages and lists', () => {
    expect(packet.text('xmp:Nickname')).toBe('Nick');
    expect(packet.text('dc:title')).toBe('Cat');
    expect(packet.list('dc:creator')).toBe('A, B & C');
  });

  test('a struct is no text', () => {
    expect(packet.text('dc:description')).toBeUndefined();
  });

  test('refuses broken XML', () => {
    expect(() => new XmpPacket('<a><b></a>')).toThrow(isccError('FILE_DAMAGED', /XML/));
  });
});
