export { CertificateButton } from './certificate-button';
export { CertificateScreen } from './certificate-screen';
export { CodeScreen } from './code-screen';
export { CertificatesButton, useCertificateAction } from './issue';
