import type { JSX } from "preact";
import type { Instance } from "../../lib/model/types.ts";
import { changeStreets } from "../state/streets/changing.ts";
import { StreetsField } from "../widgets/trip/streets-field.tsx";

export const StreetsPanel = ({ instance }: { instance: Instance }): JSX.Element => (
  <StreetsField instance={instance} onChange={changeStreets} />
);
