export { asBase64, uploadQuietly, useBlobUrl } from './bytes';
export { downloadFile, FileList, fetchFile, showSize } from './file-list';
export { AttachButton, FilePicker, UploadList } from './file-picker';
export { FileLimitsSection, StorageSection } from './limits-section';
export { useUploads } from './use-uploads';
