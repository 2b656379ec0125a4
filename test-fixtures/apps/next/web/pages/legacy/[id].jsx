import Head from 'next/head';
import Shared from '../../components/Shared';

export const getServerSideProps = ({ params }) => ({ props: params });

export default function Legacy({ id }) {
  return (
    <div id="app">
      <Head>
        <link rel="icon" href="data:," />
      </Head>
      <Shared>{id}</Shared>
    </div>
  );
}
