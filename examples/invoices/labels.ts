// The German and French are model-translated.
export const LABELS = {
  en: {
    name: 'English',
    customer: 'Customer',
    date: 'Date',
    amount: 'Amount',
    add: 'Add',
    import: 'Import',
    export: 'Export',
    line: 'Line',
  },
  de: {
    name: 'Deutsch',
    customer: 'Kunde',
    date: 'Datum',
    amount: 'Betrag',
    add: 'Hinzufügen',
    import: 'Importieren',
    export: 'Exportieren',
    line: 'Zeile',
  },
  fr: {
    name: 'Français',
    customer: 'Client',
    date: 'Date',
    amount: 'Montant',
    add: 'Ajouter',
    import: 'Importer',
    export: 'Exporter',
    line: 'Ligne',
  },
};
