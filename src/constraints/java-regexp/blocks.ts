import type { CharTest } from './tree.js';

// The Unicode 13 blocks up to U+FFFF and the common ones beyond, in order, each with its size in rows of 16.
// An entry with no name is a gap, and a slash parts two names of one block.
const blocks =
  'basiclatin:8 latin1supplement:8 latinextendeda:8 latinextendedb:13 ipaextensions:6 spacingmodifierletters:5 ' +
  'combiningdiacriticalmarks:7 greek/greekandcoptic:9 cyrillic:16 cyrillicsupplementary/cyrillicsupplement:3 ' +
  'armenian:6 hebrew:7 arabic:16 syriac:5 arabicsupplement:3 thaana:4 nko:4 samaritan:4 mandaic:2 ' +
  'syriacsupplement:1 :3 arabicextendeda:6 devanagari:8 bengali:8 gurmukhi:8 gujarati:8 oriya:8 tamil:8 ' +
  'telugu:8 kannada:8 malayalam:8 sinhala:8 thai:8 lao:8 tibetan:16 myanmar:10 georgian:6 hanguljamo:16 ' +
  'ethiopic:24 ethiopicsupplement:2 cherokee:6 unifiedcanadianaboriginalsyllabics:40 ogham:2 runic:6 tagalog:2 ' +
  'hanunoo:2 buhid:2 tagbanwa:2 khmer:8 mongolian:11 unifiedcanadianaboriginalsyllabicsextended:5 limbu:5 ' +
  'taile:3 newtailue:6 khmersymbols:2 buginese:2 taitham:9 combiningdiacriticalmarksextended:5 balinese:8 ' +
  'sundanese:4 batak:4 lepcha:5 olchiki:3 cyrillicextendedc:1 georgianextended:3 sundanesesupplement:1 ' +
  'vedicextensions:3 phoneticextensions:8 phoneticextensionssupplement:4 combiningdiacriticalmarkssupplement:4 ' +
  'latinextendedadditional:16 greekextended:16 generalpunctuation:7 superscriptsandsubscripts:3 ' +
  'currencysymbols:3 combiningmarksforsymbols/combiningdiacriticalmarksforsymbols:3 letterlikesymbols:5 ' +
  'numberforms:4 arrows:7 mathematicaloperators:16 miscellaneoustechnical:16 controlpictures:4 ' +
  'opticalcharacterrecognition:2 enclosedalphanumerics:10 boxdrawing:8 blockelements:2 geometricshapes:6 ' +
  'miscellaneoussymbols:16 dingbats:12 miscellaneousmathematicalsymbolsa:3 supplementalarrowsa:1 ' +
  'braillepatterns:16 supplementalarrowsb:8 miscellaneousmathematicalsymbolsb:8 ' +
  'supplementalmathematicaloperators:16 miscellaneoussymbolsandarrows:16 glagolitic:6 latinextendedc:2 coptic:8 ' +
  'georgiansupplement:3 tifinagh:5 ethiopicextended:6 cyrillicextendeda:2 supplementalpunctuation:8 ' +
  'cjkradicalssupplement:8 kangxiradicals:14 :1 ideographicdescriptioncharacters:1 cjksymbolsandpunctuation:4 ' +
  'hiragana:6 katakana:6 bopomofo:3 hangulcompatibilityjamo:6 kanbun:1 bopomofoextended:2 cjkstrokes:3 ' +
  'katakanaphoneticextensions:1 enclosedcjklettersandmonths:16 cjkcompatibility:16 ' +
  'cjkunifiedideographsextensiona:412 yijinghexagramsymbols:4 cjkunifiedideographs:1312 yisyllables:73 ' +
  'yiradicals:4 lisu:3 vai:20 cyrillicextendedb:6 bamum:6 modifiertoneletters:2 latinextendedd:14 sylotinagri:3 ' +
  'commonindicnumberforms:1 phagspa:4 saurashtra:6 devanagariextended:2 kayahli:3 rejang:3 ' +
  'hanguljamoextendeda:2 javanese:6 myanmarextendedb:2 cham:6 myanmarextendeda:2 taiviet:6 ' +
  'meeteimayekextensions:2 ethiopicextendeda:3 latinextendede:4 cherokeesupplement:5 meeteimayek:4 ' +
  'hangulsyllables:699 hanguljamoextendedb:5 highsurrogates:56 highprivateusesurrogates:8 lowsurrogates:64 ' +
  'privateusearea:400 cjkcompatibilityideographs:32 alphabeticpresentationforms:5 arabicpresentationformsa:43 ' +
  'variationselectors:1 verticalforms:1 combininghalfmarks:1 cjkcompatibilityforms:2 smallformvariants:2 ' +
  'arabicpresentationformsb:9 halfwidthandfullwidthforms:15 specials:1 :2816 kanasupplement:16 :560 ' +
  'mathematicalalphanumericsymbols:64 :432 miscellaneoussymbolsandpictographs:48 emoticons:5 :3 ' +
  'transportandmapsymbols:8 :32 supplementalsymbolsandpictographs:16 :96 cjkunifiedideographsextensionb:2670 :2 ' +
  'cjkunifiedideographsextensionc:260 cjkunifiedideographsextensiond:14 cjkunifiedideographsextensione:361 ' +
  'cjkunifiedideographsextensionf:468 :193 cjkcompatibilityideographssupplement:34 :94 ' +
  'cjkunifiedideographsextensiong:309 :44763 variationselectorssupplement:15 ';

/** The set that `\p{InName}` stands for, if the block is known. */
export function blockTest(name: string): CharTest | undefined {
  const wanted = name.toLowerCase().replace(/[ _-]/g, '');
  let start = 0;
  for (const [, names, rows] of blocks.matchAll(/(\S*):(\d+)/g)) {
    const end = start + Number(rows) * 16;
    if (wanted && names!.split('/').includes(wanted)) return (code) => code >= start && code < end;
    start = end;
  }
  return undefined;
}
