import type { ReactNode } from 'react';
import { DemoPass } from '#features/demo/browser';
import { PassScreen } from '#features/visits/browser';

export { CertificateScreen } from '#features/certificates/browser';
export { WhatsOnScreen } from '#features/events/browser';

export function Pass(): ReactNode {
  return (
    <PassScreen>
      <DemoPass />
    </PassScreen>
  );
}
