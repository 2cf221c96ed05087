import { posix } from 'node:path';
import { ReparteeError } from '@repartee/shared/errors';
import { decodeText } from '@repartee/shared/files/decode';
import { type Element, isTag, type ParentNode } from 'domhandler';
import { findAll } from 'domutils';
import { readZip } from '../../../../base/files/zip';
import { checkTreeSize, documentLimits } from '../limits';
import { localName, parseMarkup } from '../markup-tree';

/** How Office stores its formats from before 2007, and any file with a password. */
const COMPOUND_FILE = 'd0cf11e0';

export interface Relation {
  /** The last word of its type: `slide`, `chart`, `styles`. */
  type: string;
  path: string;
  /** As it is written, which for a link is its address. */
  target: string;
}

/** The XML parts of a DOCX, PPTX or XLSX file. */
export class OfficePackage {
  private constructor(readonly parts: Map<string, Uint8Array>) {}

  static async open(bytes: Uint8Array): Promise<OfficePackage> {
    const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    if (file.toString('hex', 0, 4) === COMPOUND_FILE) throw explainCompoundFile(file);
    const files = await readZip(bytes, documentLimits.archive).catch((error: unknown) => {
      if (!(error instanceof ReparteeError) || error.code !== 'invalid_zip') throw error;
      throw new ReparteeError('damaged_document', 'The file is damaged or is not an Office document.', {
        cause: error,
      });
    });
    return new OfficePackage(new Map([...files].filter(([path]) => /\.(?:xml|rels)$/i.test(path))));
  }

  text(path: string | undefined): string {
    const bytes = this.parts.get(path ?? '');
    return bytes ? decodeText(bytes).text : '';
  }

  xml(path: string | undefined): ParentNode {
    checkTreeSize(this.parts.get(path ?? '')?.length ?? 0);
    return parseMarkup(this.text(path), { xmlMode: true });
  }

  /** What a part points to, by relation id. */
  relations(path: string): Map<string, Relation> {
    const folder = posix.dirname(path);
    const list = this.xml(posix.join(folder, '_rels', `${posix.basename(path)}.rels`));
    return new Map(
      descendants(list, 'Relationship').map(({ attribs: { Id = '', Type = '', Target = '' } }) => [
        Id,
        { type: posix.basename(Type), path: posix.resolve('/', folder, Target).slice(1), target: Target },
      ]),
    );
  }

  related(path: string, type: string): string | undefined {
    return [...this.relations(path).values()].find((relation) => relation.type === type)?.path;
  }

  mainPart(root: string, format: string): string {
    const path = this.related('', 'officeDocument');
    if (path && this.xml(path).children.some((node) => isTag(node) && localName(node.name) === root))
      return path;
    throw new ReparteeError('damaged_document', `The file is damaged or is not ${format}.`);
  }
}

function explainCompoundFile(file: Buffer): ReparteeError {
  return file.includes('EncryptedPackage', 0, 'utf16le')
    ? new ReparteeError(
        'password_protected',
        'The file is encrypted and needs a password. Open it, save a copy without the password, and add that.',
      )
    : new ReparteeError(
        'unsupported_format',
        'The file is in an Office format from before 2007. Save it as DOCX, PPTX or XLSX.',
      );
}

export function descendants(parent: ParentNode, name: string): Element[] {
  return findAll((element) => localName(element.name) === name, parent.children);
}

export function relationId({ attribs }: Pick<Element, 'attribs'>, name = 'id'): string {
  return Object.entries(attribs).find(([key]) => key.endsWith(`:${name}`))?.[1] ?? '';
}
