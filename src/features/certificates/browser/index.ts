export { CertificateScreen } from './certificate-screen';
export { CertificatesButton, useCertificateAction } from './issue';
