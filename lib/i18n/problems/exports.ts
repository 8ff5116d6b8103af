export const exportProblems = {
  exportFormatUnknown: [
    'Filens navn skal ende på .xlsx eller .csv.',
    'The file’s name must end in .xlsx or .csv.',
  ],
  exportFolderMissing: ['Mappen findes ikke.', 'The folder does not exist.'],
  exportNotWritten: ['Filen kan ikke skrives ({cause}).', 'The file cannot be written ({cause}).'],
} as const;
