import { decodeText } from '@repartee/shared/files/decode';
import { formatNamedBy } from '@repartee/shared/retrieval/document-files';
import { mergePairFiles, readPairFile, writePairFile } from '@repartee/shared/retrieval/pairs/file';
import { getBot } from '../../../kit/bot/store';
import { ask } from '../../../kit/ui/ask';
import { Button } from '../../../kit/ui/button';
import { Dialog } from '../../../kit/ui/dialog';
import { count } from '../../../kit/ui/format';
import type { NamedFile } from '../../../kit/ui/named-files';
import { fetchOriginal } from './file-actions';

type Choice = 'replace' | 'both' | 'merge' | 'skip';

/** Asks what to do with the files whose names the index has, and gives the files that are then to be uploaded. */
export async function settleSameNames(
  index: string,
  files: NamedFile[],
  present: string[],
): Promise<NamedFile[]> {
  const same = files.filter(({ name }) => present.includes(name));
  const [first, second] = same;
  if (!first) return files;
  const merged = second ? undefined : await mergedTable(index, first).catch(() => undefined);
  const choice = await ask<Choice>((answer) => (
    <Dialog
      title={second ? `${count(same.length, 'file')} are here already` : `${first.name} is here already`}
      description="Replacing a file erases what was edited or added in it here, such as other wordings."
      onClose={() => answer('skip')}
      footer={
        <>
          <Button onClick={() => answer('skip')}>Skip</Button>
          <Button variant="danger" onClick={() => answer('replace')}>
            Replace
          </Button>
          <Button variant={merged ? undefined : 'primary'} onClick={() => answer('both')}>
            Keep both
          </Button>
          {merged && (
            <Button variant="primary" onClick={() => answer('merge')}>
              Merge pairs
            </Button>
          )}
        </>
      }
    >
      {second && <p className="line-clamp-4">{same.map(({ name }) => name).join(', ')}</p>}
      {merged && (
        <p>
          Merging adds {count(merged.added, 'new pair')} and any new wordings.
          {merged.differing > 0 &&
            ` The new file answers ${count(merged.differing, 'question')} differently, and the answers here are kept.`}
        </p>
      )}
    </Dialog>
  ));
  const taken = new Set([...present, ...files.map(({ name }) => name)].map((name) => name.toLowerCase()));
  return files.flatMap((one) => {
    if (choice === 'replace' || !same.includes(one)) return one;
    if (choice === 'both') return { ...one, name: takeFreeName(one.name, taken) };
    return choice === 'merge' && merged ? { ...one, file: new Blob([writePairFile(merged.file)]) } : [];
  });
}

async function mergedTable(index: string, { name, file }: NamedFile) {
  // The merged table is saved as UTF-8, which a chosen encoding would misread.
  const encoding = getBot().yaml.index.get(index)?.data?.documents[name]?.encoding;
  if (formatNamedBy(name) !== 'CSV' || encoding) return undefined;
  const read = async (blob: Blob) =>
    readPairFile(decodeText(new Uint8Array(await blob.arrayBuffer())).text, name);
  const [own, incoming] = await Promise.all([fetchOriginal(index, name).then(read), read(file)]);
  return own && incoming && mergePairFiles(own, incoming);
}

function takeFreeName(name: string, taken: Set<string>): string {
  for (let number = 2; ; number++) {
    const free = name.replace(/(\.[^./]+)?$/, ` ${number}$1`);
    if (taken.size < taken.add(free.toLowerCase()).size) return free;
  }
}
