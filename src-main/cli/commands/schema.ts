import { studyJsonSchema } from '../../files/schema';
import { print } from '../output';

export const schema = (): Promise<void> => print([JSON.stringify(studyJsonSchema(), null, 2), '\n']);
