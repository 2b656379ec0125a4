interface Props {
  label: string;
  done: boolean;
  onToggle: () => void;
}

export function Task({ label, done, onToggle }: Props) {
  return (
    <li>
      <label className="task">
        <input type="checkbox" checked={done} onChange={onToggle} />
        <span>{label}</span>
      </label>
    </li>
  );
}
