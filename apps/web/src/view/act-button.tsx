/**
 * One button that stops some work and then starts it again, so that it keeps the focus. The second click of a double
 * click would undo the first.
 */
export function ActButton({ label, onAct }: { label: string; onAct: () => void }) {
  return (
    <button type="button" onClick={({ detail }) => detail < 2 && onAct()}>
      {label}
    </button>
  );
}
