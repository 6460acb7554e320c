import type { Messages } from 'bound-form';
import ar from 'bound-form/locales/ar';
import de from 'bound-form/locales/de';
import en from 'bound-form/locales/en';

// The German and Arabic texts are machine-translated.
export const texts = {
  'en-US': {
    language: 'English',
    from: 'Deliver from',
    until: 'Deliver by',
    period: 'Enter a day that is not before the first',
    lines: 'Lines',
    item: 'Item',
    quantity: 'Quantity',
    price: 'Price',
    add: 'Add a line',
    up: 'Move up',
    remove: 'Remove',
    total: 'Total',
    submit: 'Place the order',
  },
  'de-DE': {
    language: 'Deutsch',
    from: 'Lieferung ab',
    until: 'Lieferung bis',
    period: 'Geben Sie einen Tag ein, der nicht vor dem ersten liegt',
    lines: 'Positionen',
    item: 'Artikel',
    quantity: 'Menge',
    price: 'Preis',
    add: 'Position hinzufügen',
    up: 'Nach oben',
    remove: 'Entfernen',
    total: 'Summe',
    submit: 'Bestellen',
  },
  'ar-EG': {
    language: 'العربية',
    from: 'التسليم من',
    until: 'التسليم حتى',
    period: 'أدخل يومًا لا يسبق اليوم الأول',
    lines: 'البنود',
    item: 'الصنف',
    quantity: 'الكمية',
    price: 'السعر',
    add: 'إضافة بند',
    up: 'نقل لأعلى',
    remove: 'إزالة',
    total: 'الإجمالي',
    submit: 'إرسال الطلب',
  },
};

export type Locale = keyof typeof texts;

export const messages: Messages = {
  en: { ...en, ...texts['en-US'] },
  de: { ...de, ...texts['de-DE'] },
  ar: { ...ar, ...texts['ar-EG'] },
};
