import { signal } from "@preact/signals";

// Which dialogs are open. The dialogs themselves are loaded on demand.

export const pasting = signal(false);
export const aboutIsOpen = signal(false);

export interface SharedLink {
  link: string;
  /** A shorter one for the QR code. */
  code?: string;
  /** Sentences on what it holds. */
  about?: string;
}
/** The link whose QR code is shown. */
export const codedLink = signal<SharedLink | null>(null);
