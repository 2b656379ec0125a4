import { expect, test } from '@jest/globals';
import { useWords } from '../../test-fixtures/support/words.ts';

const locate = useWords();

type Row = [name: string, files: string | Record<string, string>, text: string, more?: object];

const ROWS: Row[] = [
  [
    "a tag's own text",
    '<main>§<p>\n  →Tea &amp; cake\n</p><p>Tea &amp; cake</p></main>',
    'Tea & cake',
  ],
  ['a text beside a tag', '§<button><svg /> →Download</button>', ' Download'],
  ['a branch', `§<p>{on ? 'Stop' : '→Start'}</p>`, 'Start'],
  [
    'an attribute',
    '§<input title="Search" placeholder="→Search" />',
    'Search',
    { attribute: 'placeholder' },
  ],
  ['the piece before a value', '§<p>→Hello {user.name}, welcome</p>', 'Hello Ann, welcome'],
  [
    'the piece that is pointed at',
    '§<p>Hello {user.name}→, welcome</p>',
    'Hello Ann, welcome',
    { at: 12 },
  ],
  ['no place for a first character that is computed', '§<p>{count} ↝items</p>', '5 items'],
  ['a template literal', '§<p>{`→Page ${page} of ${pages}`}</p>', 'Page 1 of 2'],
  [
    "a wrapper's children",
    {
      'a.jsx': `import { Title } from './b'; ①<Title>→Quarterly sales</Title>`,
      'b.jsx': 'export const Title = (p) => §<div {...p} />',
    },
    'Quarterly sales',
  ],
  [
    'a prop, through two calls and a rest',
    `const Btn = memo(forwardRef(({ label }, ref) => §<b>{label}</b>));
     function Send({ size, ...rest }) { return ①<Btn {...rest} />; }
     const App = () => <><Send label="Send" />②<Send label="→Send" /></>;`,
    'Send',
  ],
  [
    'merged options',
    `import { merge } from 'lib'; const useChart = (own) => merge({ a: 1 }, own);
     §①<Chart options={useChart({ labels: ['→Italy'] })} />`,
    'Italy',
  ],
  [
    'the tag that handed a component to a library',
    `const Link = (props) => §<a {...props} />; ①<Button component={Link}>→Help</Button>`,
    'Help',
    { under: 'Link' },
  ],
  [
    "a context's value",
    `const Shop = createContext(); const Name = () => §<b>{useContext(Shop).name}</b>;
     const Provider = ({ name }) => <Shop.Provider value={{ name }}>①<Name /></Shop.Provider>;
     const App = () => ②<Provider name="→Tea house" />;`,
    'Tea house',
  ],
  [
    'no place for a start that a back end can have written',
    `§<p>{city ?? '↝New'}{unit}</p>`,
    'New Jersey',
  ],
  ['a branch before a value', `§<p>{on ? '→Stop' : 'Start'} {name}</p>`, 'Stop tea'],
  [
    'a component that gives bare words',
    `const Rights = () => <>→All rights reserved</>; §<p><Rights /></p>`,
    'All rights reserved',
  ],
  [
    'the words after a long value',
    `§<p>{a}{b}{c} →more</p>`,
    `${'x'.repeat(9000)} more`,
    { at: 9001 },
  ],
  [
    "the user's own function of a known name",
    `const merge = (a, b) => b; §<p>{merge('Tea', '→Tea')}</p>`,
    'Tea',
  ],
  ['a default', `const Btn = ({ label = '→Save' }) => §<b>{label}</b>; ①<Btn />`, 'Save'],
  [
    'a prop before its default',
    `const Btn = ({ label = 'Save' }) => §<b>{label}</b>; ①<Btn label="→Save" />`,
    'Save',
  ],
  [
    "a class's props",
    `class Btn extends Component { render() { return §<b>{this.props.label}</b>; } } ①<Btn label="→Go" />`,
    'Go',
  ],
  [
    'an array in another file, through a re-export',
    {
      'a.tsx': `import { links as items } from './data'; items.filter(Boolean).map((item) => §<span>{item.title}</span>)`,
      'data/index.ts': `export * from './nav';`,
      'data/nav.ts': `const id = <T>(x: T) => x; export const links = id([{ title: '→Home', key: 'Home' }, { title: 'Users' }] as const);`,
    },
    'Home',
  ],
  ['twins in an array', `[{ a: '↝Sale' }, { a: '↝Sale' }].map(({ a }) => §<i>{a}</i>)`, 'Sale'],
  [
    'a helper that indexes a list',
    `const name = (index) => ['Ann', '→Bob'][index];
     const users = [...Array(2)].map((_, index) => ({ name: name(index) }));
     users.map((user) => §<i>{user.name}</i>)`,
    'Bob',
  ],
  [
    'a local render function',
    `const row = (text) => §<li>{text}</li>; <ul>{row('One')}{row('→Two')}</ul>`,
    'Two',
  ],
  [
    'state that is set later',
    `const [s, setS] = useState('Idle'); go(() => setS('→Busy')); §<p>{s}</p>`,
    'Busy',
  ],
  [
    'an enum and a lookup',
    `enum S { a = '→Open' } const L = { x: S.a }; §<p>{L[kind]}</p>`,
    'Open',
  ],
  [
    "a row that a library's hook hands back",
    `import { useTable } from 'lib'; const rows = useTable({ data: [{ title: '→Fix', id: 'Fix' }] }).rows;
     rows.map((row) => §<td>{row.getValue('title')}</td>)`,
    'Fix',
  ],
  [
    'a render prop',
    `import { List } from 'lib'; <List data={[{ a: '→Tea' }]} row={({ a }) => §<b>{a}</b>} />`,
    'Tea',
  ],
  [
    "no place for a back end's answer",
    `const { data } = useQuery({ queryKey: ['↝Users'] }); §<p>{data.name}</p>`,
    'Users',
  ],
  ['no place for a computation', `§<p>{'↝tea'.toUpperCase()}</p>`, 'TEA'],
  ['only a candidate for equal words elsewhere', `<><b>↝Admin</b>§<p>{user.role}</p></>`, 'Admin'],
  ["a library's prop", '§①<Card title="→Heading" id="Heading">Body copy</Card>', 'Heading'],
  ["a library's children", '§①<Card title="Heading"><Icon />→Body copy</Card>', 'Body copy'],
  [
    "a library's data",
    `const items = [{ label: 'File', items: [{ label: '→New' }] }]; §①<Menu model={items} />`,
    'New',
  ],
  [
    'a tag that a library reads as data',
    '§①<Select><Option>→One</Option><Option>Two</Option></Select>',
    'One',
  ],
  [
    "an option's label before its value",
    `§①<Toggle options={[{ value: 'Week', label: '→Week' }]} />`,
    'Week',
  ],
  ['the name that an icon font draws', '§①<Button icon="→add" />', 'add', { tag: 'i' }],
  ["no icon's name in other elements", '§①<Button icon="↝add" />', 'add', { tag: 'span' }],
  [
    "an object's key",
    `const base = { '→Hot tea': 1 }; Object.keys({ ...base, b: 'Hot tea' }).map((k) => §<b>{k}</b>)`,
    'Hot tea',
  ],
  ...Object.entries({ json: '{ "→Tea": { "Tea": "Tea" } }', yaml: '→Tea:\n  Tea: Tea' }).map(
    ([kind, data]): Row => [
      `a key in ${kind}`,
      {
        'a.jsx': `import all from './b.${kind}'; Object.entries(all).map(([k]) => §<b>{k}</b>)`,
        [`b.${kind}`]: data,
      },
      'Tea',
    ],
  ),
  [
    'a key in a loop',
    `const a = []; for (const k in { →Tea: 1 }) a.push(k); §<p>{a[0]}</p>`,
    'Tea',
  ],
  [
    'a rest of arguments',
    `const last = (...all) => all.at(-1); §<p>{last('a', '→Tea')}</p>`,
    'Tea',
  ],
  [
    "a constructor's argument, behind a private field",
    `class Dish { #a; constructor(a) { this.#a = a; } get a() { return this.#a; } }
     const [one, two] = [new Dish('Tea'), new Dish('→Tea')]; §<p>{two.a}</p>`,
    'Tea',
  ],
  [
    "a proxy's property",
    `const all = { a: '→Tea' }; const p = new Proxy({}, { get: (_, key) => all[key] }); §<p>{p.a}</p>`,
    'Tea',
  ],
  [
    'a field that a parameter declares',
    `class Dish { constructor(public a: Names) {} } §<p>{new Dish({ b: '→Tea' }).a.b}</p>`,
    'Tea',
  ],
  ['a map', `const m = new Map([['Tea', '→Tea']]); §<p>{m.get(id)}</p>`, 'Tea'],
  ['an object of pairs', `const m = Object.fromEntries([['Tea', '→Tea']]); §<p>{m[id]}</p>`, 'Tea'],
  ['what is assigned', `const a = {}; Object.assign(a, { b: '→Tea' }); §<p>{a.b}</p>`, 'Tea'],
  ['what is spliced in', `const a = []; a.splice(0, 0, '→Tea'); §<p>{a[0]}</p>`, 'Tea'],
  [
    'a function that a library hands back',
    `import { table } from 'lib'; const columns = [{ cell: ({ row }) => ({ shown: row.title }) }];
     const t = table({ columns, data: [{ title: '→Tea', id: 'Tea' }] });
     t.cells.map((each) => §<td>{each.column.cell(each.context).shown}</td>)`,
    'Tea',
  ],
  ['a prop and the content alike', '§①<Card title="↝Twin">↝Twin</Card>', 'Twin'],
  [
    'the prop that holds the words as it runs',
    `§①<Card a={on ? '→Twin' : ''} b={on ? '' : 'Twin'} />`,
    'Twin',
    { holders: ['a'] },
  ],
  [
    'a rival prop from a back end',
    '§①<Card hint="↝Same" title={data.title} />',
    'Same',
    { holders: ['hint', 'title'] },
  ],
  [
    "no inner call's text for a library's own",
    '§①<Dialog><Button>↝Cancel</Button></Dialog>',
    'Cancel',
    { isRepeated: true },
  ],
  [
    'a value that refers to itself',
    `let a = ['→Tea']; a = [...a, ...a]; const f = (x) => f(x) || x; §<p>{f(a[0])}</p>`,
    'Tea',
  ],
  [
    'no place in the tooltip of a tag around the words',
    '§<div title="↝Raw" ref={fill} />',
    'Raw',
    { exact: false, isOwn: false },
  ],
];

test.each(ROWS.map((row) => [row[0], row] as const))('finds %s', (_, [, files, text, more]) => {
  const { found, expected } = locate(
    typeof files === 'string' ? { 'a.tsx': files } : files,
    text,
    more,
  );
  expect(found).toEqual(expected);
});
