import Card from '../../ui/Card';
import Counter from './Counter';

export default function Shared({ children }) {
  return (
    <section data-mark="shared">
      <Card>
        <Counter>{children}</Counter>
      </Card>
    </section>
  );
}
