export function Progress({ value, max }: { value: number; max: number }) {
  return (
    <div className="progress">
      <output>
        {value} of {max}
      </output>
      <svg viewBox="0 0 28 28" aria-hidden="true">
        <circle cx="14" cy="14" r="12" />
        <circle cx="14" cy="14" r="12" pathLength={max} strokeDasharray={`${value} ${max}`} />
      </svg>
    </div>
  );
}
