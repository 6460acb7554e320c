import type { CSSProperties } from 'react';

// Inline styles pass a strict Content Security Policy. Text and background come as a pair from the page's color-scheme.
const border = '1px solid light-dark(#dcdfe6, #343946)';
const muted = 'light-dark(#565d6d, #a6adbd)';
const code = 'ui-monospace, Menlo, Consolas, monospace';

export const panel: CSSProperties = {
  border,
  borderRadius: 8,
  background: 'light-dark(#fafbfc, #14161c)',
  color: 'light-dark(#1b1e27, #e6e8ee)',
  font: '12px/1.5 system-ui, sans-serif',
  textAlign: 'left',
};
export const title: CSSProperties = { padding: '8px 12px', cursor: 'pointer', fontWeight: 600 };
export const note: CSSProperties = { color: muted, font: '11px/1.5 system-ui, sans-serif' };
export const scroller: CSSProperties = { maxHeight: 420, overflow: 'auto' };
export const table: CSSProperties = { width: '100%', tableLayout: 'fixed', borderCollapse: 'collapse' };
export const heading: CSSProperties = { padding: '4px 0 4px 12px', borderTop: border, color: muted, textAlign: 'left' };
export const field: CSSProperties = { padding: '6px 12px 0', borderTop: border, fontWeight: 400, textAlign: 'left' };
export const line: CSSProperties = {
  display: 'flex',
  flexWrap: 'wrap',
  alignItems: 'baseline',
  gap: '3px 4px',
  margin: 0,
  padding: 0,
  listStyle: 'none',
};
export const path: CSSProperties = { marginRight: 4, fontWeight: 600, overflowWrap: 'anywhere' };
export const cell: CSSProperties = {
  padding: '3px 0 6px 12px',
  fontFamily: code,
  verticalAlign: 'top',
  whiteSpace: 'pre-wrap',
  overflowWrap: 'anywhere',
};
export const unassigned: CSSProperties = { color: 'light-dark(#8a4b00, #f2bd6b)', fontStyle: 'italic' };
export const rule: CSSProperties = {
  padding: '0 6px',
  borderRadius: 4,
  background: 'light-dark(#eceef3, #252935)',
  fontFamily: code,
  fontSize: 11,
  overflowWrap: 'anywhere',
};
export const statuses: Readonly<Record<string, CSSProperties>> = {
  broken: { background: 'light-dark(#fde7e7, #45191c)', color: 'light-dark(#a51723, #ffb1b5)' },
  'left to the server': { background: 'light-dark(#fcf0d6, #3b2d10)', color: 'light-dark(#744300, #f5cd87)' },
};
