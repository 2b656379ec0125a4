// Compiling removes these lines, which moves the markup up.
interface Props {
  word?: string;
}

export default function Swc({ word = 'Swc' }: Props) {
  return <p data-mark="swc">é <b data-mark="swc-child">{word}</b><Word text="one" /><Word text="two" /></p>;
}

function Word({ text }: { text: string }) {
  return <i data-mark="word">{text}</i>;
}
