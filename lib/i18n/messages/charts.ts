export const charts = {
  showTable: ['Vis som tabel', 'Show as table'],
  showChart: ['Vis som diagram', 'Show as chart'],
  download: {
    png: ['Hent PNG', 'Download PNG'],
    xlsx: ['Hent Excel', 'Download Excel'],
    csv: ['Hent CSV', 'Download CSV'],
  },
  picture: [
    'Diagram: {title}. Tallene kan også vises som tabel.',
    'Chart: {title}. The figures can also be shown as a table.',
  ],
  empty: ['Der er ingen tal at vise.', 'There are no figures to show.'],
} as const;
