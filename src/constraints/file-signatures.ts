/* eslint-disable no-control-regex */

// A format's extensions and media types, then its leading bytes as Latin-1 text.
const formats: readonly (readonly [names: RegExp, signature: RegExp])[] = [
  [/^(?:png|image\/png)$/, /^\x89PNG\r\n\x1a\n/],
  [/^(?:jpe?g|jfif|image\/jpeg)$/, /^\xff\xd8\xff/],
  [/^(?:gif|image\/gif)$/, /^GIF8[79]a/],
  [/^(?:webp|image\/webp)$/, /^RIFF.{4}WEBP/s],
  [/^(?:bmp|image\/bmp)$/, /^BM/],
  [/^(?:tiff?|image\/tiff)$/, /^(?:II[*+]\0|MM\0[*+])/],
  [/^(?:ico|image\/(?:x-icon|vnd\.microsoft\.icon))$/, /^\0\0\x01\0/],
  [/^(?:avif|hei[cf]|mp4|m4[av]|image\/(?:avif|hei[cf])|(?:video|audio)\/mp4)$/, /^.{4}ftyp/s],
  [/^(?:webm|mkv|(?:video|audio)\/webm)$/, /^\x1aE\xdf\xa3/],
  [/^(?:wav|audio\/(?:x-)?wav)$/, /^R(?:IFF|F64).{4}WAVE/s],
  [/^(?:og[gav]|(?:video|audio)\/ogg)$/, /^OggS/],
  [/^(?:mp3|audio\/mpeg)$/, /^(?:ID3|\xff[\xe0-\xff])/],
  // Readers allow other bytes before a PDF's header, and scanners write them.
  [/^(?:pdf|application\/pdf)$/, /%PDF-/],
  [
    /^(?:zip|docx|xlsx|pptx|od[tsp]|epub|application\/(?:zip|x-zip-compressed|epub\+zip|vnd\.(?:openxmlformats|oasis\.opendocument).*))$/,
    /^PK(?:\x03\x04|\x05\x06|\x07\x08)/,
  ],
  [/^(?:t?gz|application\/(?:x-)?gzip)$/, /^\x1f\x8b/],
  [/^(?:7z|application\/x-7z-compressed)$/, /^7z\xbc\xaf/],
];

/** Whether a file starts as files with these extensions or media types do. A name with no known signature passes. */
export async function startsAs(file: Blob, names: readonly string[]): Promise<boolean> {
  const signatures = formats.filter(([known]) => names.some((name) => known.test(name)));
  if (!signatures.length) return true;
  const start = String.fromCharCode(...new Uint8Array(await file.slice(0, 1024).arrayBuffer()));
  return signatures.every(([, signature]) => signature.test(start));
}
