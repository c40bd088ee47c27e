import type { JSX } from "preact";
import { parseAngle, splitPair } from "../../lib/formats/tables/degrees.ts";
import { InputError } from "../../lib/model/errors.ts";
import { hasLatitudes } from "../../lib/model/geography.ts";
import { withPlaced } from "../../lib/model/places.ts";
import type { Instance, Point } from "../../lib/model/types.ts";
import { editNodes } from "../state/editing.ts";
import { Button } from "../widgets/button.tsx";
import { TextField } from "../widgets/fields.tsx";
import { Card } from "./card.tsx";
import { choosePlace, placing } from "./choice.ts";

interface Props {
  instance: Instance;
  node: number;
  point?: Point;
}

/** A tap on the map only proposes a position. The button makes it one. */
export function PlacingCard({ instance, node, point }: Props): JSX.Element {
  const { nodes = [], nodeNames = [] } = instance.unplaced ?? {};
  const isOnGlobe = hasLatitudes(instance);
  const type = (text: string): void => {
    const [first, second] = splitPair(text)?.map((half) => parseAngle(half)?.value) ?? [];
    if (
      first === undefined ||
      second === undefined ||
      (isOnGlobe && (Math.abs(first) > 90 || Math.abs(second) > 180))
    )
      throw new InputError(`enter two numbers, such as ${isOnGlobe ? "48.86, 2.34" : "12, 30"}`);
    placing.value = { node, point: isOnGlobe ? { x: second, y: first } : { x: first, y: second } };
  };
  const put = (): void => {
    const at = placing.value?.point;
    if (!at) return;
    choosePlace(node);
    void editNodes((before) => withPlaced(before, node, at));
  };
  return (
    <Card node={node} title={`Where is ${nodeNames[nodes.indexOf(node)]}?`}>
      <p class="quiet">Tap its spot on the map, or type its position.</p>
      <TextField
        label={isOnGlobe ? "Latitude, longitude" : "x, y"}
        value={point ? (isOnGlobe ? [point.y, point.x] : [point.x, point.y]).join(", ") : ""}
        onChange={type}
      />
      <Button primary={point !== undefined} onClick={put}>
        Put it there
      </Button>
    </Card>
  );
}
