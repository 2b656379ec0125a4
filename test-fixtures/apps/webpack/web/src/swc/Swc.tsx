// Compiling removes these lines, which moves the markup up.
interface Props {
  word?: string;
}

export default function Swc({ word = 'Swc' }: Props) {
  return <p data-mark="swc">é <b data-mark="swc-child">{word}</b></p>;
}
