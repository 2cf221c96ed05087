import { readAttachment } from '../serving/channels/attachments';
import { readUpload } from '../serving/uploads/store';

/** The files of visitors that this server gives out, and that a model may be shown. */
export const ownFileReaders = { attachments: readAttachment, uploads: readUpload };
