import { isCollection, isMap, isNode, isScalar, parseDocument } from 'yaml';
import type { Change } from './changes';

export function changeYaml(text: string, change: Change): string {
  const document = parseDocument(text, { merge: true, logLevel: 'silent' });
  const old = document.getIn(change.keys, true);
  if (change.kind === 'remove') {
    document.deleteIn(change.keys);
  } else if (change.kind === 'rename') {
    const parent = document.getIn(change.keys.slice(0, -1), true);
    const pair = isMap(parent) ? parent.items.find(({ value }) => value === old) : undefined;
    if (isScalar(pair?.key)) pair.key.value = change.name;
  } else {
    const node = document.createNode(change.value, { aliasDuplicateObjects: false });
    if (isCollection(node)) node.flow = change.keys.length > 1 || !isMap(node);
    if (isNode(old)) Object.assign(node, { comment: old.comment, commentBefore: old.commentBefore });
    document.setIn(change.keys, node);
    const parent = document.getIn(change.keys.slice(0, -1), true);
    if (change.kind === 'add' && isMap(parent)) {
      const place = parent.items.findIndex(({ key }) => isScalar(key) && key.value === change.before);
      if (place >= 0) parent.items.splice(place, 0, ...parent.items.splice(-1));
    }
  }
  return document.toString({ lineWidth: 0, flowCollectionPadding: false });
}
