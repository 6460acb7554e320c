import { createProperty, type PropertyFactory, type PropertyType } from './property.js';

const type: PropertyType = {
  kind: 'file',
  // The tag also fits a file from another frame or from a server's own FormData, and JSON cannot forge it.
  accepts: (value) => (value as { [Symbol.toStringTag]?: string } | null)?.[Symbol.toStringTag] === 'File',
  javaType: 'org.springframework.web.multipart.MultipartFile',
};

/** A `File`, which is never copied. It has no text, and so no converter. */
export const file: PropertyFactory<File, 'file'> = (...declarations) => createProperty(type, declarations);
