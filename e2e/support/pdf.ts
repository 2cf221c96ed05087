import { column, makePdf } from '../../server/services/knowledge/documents/test-support/make-pdf';

/** A small PDF for `setInputFiles`: a page for each heading, with its lines of text under it. */
function pdfFile(name: string, pages: Record<string, string[]>) {
  const drawn = Object.entries(pages).map(([heading, lines]) => [
    { text: heading, x: 72, y: 90, size: 18 },
    ...column(lines),
  ]);
  return { name, mimeType: 'application/pdf', buffer: makePdf(drawn) };
}

export const clinicPdf = pdfFile('clinic.pdf', {
  'Opening hours': [
    'The clinic is open from eight to six on weekdays.',
    'It is closed on Sundays and public holidays.',
  ],
  Parking: [
    'Patients park for free in the yard behind the building.',
    'Bicycles go in the rack beside the front door.',
  ],
  Payment: ['We take cards and bank transfers, but no cheques.', 'A missed appointment costs 30 euros.'],
});
