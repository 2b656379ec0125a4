import Link from 'next/link';
import Shared from '../../../components/Shared';

export default async function Page({ params }) {
  const { slug } = await params;
  return (
    <main data-mark="page">
      <h1 data-mark="title">Crème 🍮 <em data-mark="slug">{slug}</em></h1>
      <Link href="/other" prefetch={false}>Other</Link>
      <Shared>
        <p data-mark="server-child">Made on the server, placed by the client</p>
      </Shared>
    </main>
  );
}
