'use client';
/** @jsxImportSource react */
import { lazy } from 'react';

const Chart = lazy(() => import(/* webpackChunkName: "chart" */ './Chart'));

export function Page({ items, ...rest }) {
  return (
    <main className="page" {...rest}>
      <>
        <h1>Title</h1>
        <Chart label={<b>bold</b>} />
      </>
      <ul>{items.map((item) => <li key={item}>{item}</li>)}</ul>
      <input disabled/>
      <a title={<i>inner</i>} href="#">outer</a>
      <my-widget size="2" />
      <math><mi>x</mi></math>
      <p data-loc="kept.jsx:1:1">already stamped</p>
    </main>
  );
}
