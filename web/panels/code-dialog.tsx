import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { encode } from "uqr";
import { MAX_CODE_LENGTH } from "../../lib/formats/limits.ts";
import { codedLink, type SharedLink } from "../state/dialogs.ts";
import { copy, whyLinkStaysHere } from "../state/sharing.ts";
import { Button } from "../widgets/button.tsx";
import { Dialog } from "../widgets/dialog.tsx";

const QUIET_ZONE = 4;

function close(): void {
  codedLink.value = null;
}

/** Black on white in either theme, since not every camera reads the reverse. */
function Code({ link }: { link: string }): JSX.Element {
  const { data, size } = encode(link, { ecc: "L", border: QUIET_ZONE });
  const modules = data.flatMap((row, y) =>
    row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : "")),
  );
  return (
    <svg class="code" role="img" aria-label="QR code of the link" viewBox={`0 0 ${size} ${size}`}>
      <rect width={size} height={size} fill="#fff" />
      <path d={modules.join("")} fill="#000" shape-rendering="crispEdges" />
    </svg>
  );
}

export function CodeDialog({ link, code = link, about }: SharedLink): JSX.Element {
  const [isCopied, setCopied] = useState(false);
  const warning = whyLinkStaysHere();
  const footer = (
    <div class="row">
      <input
        readOnly
        aria-label="Link of the code"
        value={link}
        onFocus={({ currentTarget }) => currentTarget.select()}
      />
      {navigator.clipboard && (
        <Button onClick={async () => setCopied(await copy(link))}>
          {isCopied ? "Copied" : "Copy"}
        </Button>
      )}
      <Button onClick={close}>Done</Button>
    </div>
  );
  return (
    <Dialog title="Open this on your phone" large footer={footer} onClose={close}>
      {about && <p>{about}</p>}
      {warning && <p class="warning">{warning}</p>}
      {code.length <= MAX_CODE_LENGTH ? (
        <Code link={code} />
      ) : (
        <p>This is too large for a QR code. Send the link instead.</p>
      )}
    </Dialog>
  );
}
