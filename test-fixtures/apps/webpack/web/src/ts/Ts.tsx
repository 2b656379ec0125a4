// Compiling removes these lines, which moves the markup up.
interface Props {
  word?: string;
}

export default function Ts({ word = 'Ts' }: Props) {
  return <p data-mark="ts">é <b data-mark="ts-child">{word}</b></p>;
}
