import Head from 'next/head';
import Counter from '../components/Counter';

export default function Legacy() {
  return (
    <div id="app">
      <Head><link rel="icon" href="data:," /></Head>
      <p data-mark="legacy">The Pages Router</p>
      <Counter />
    </div>
  );
}
