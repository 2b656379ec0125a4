// A bundle of its own, which loads with the first page or template that is read.

export { defaultTreeAdapter, html, parse, parseFragment } from 'parse5';
