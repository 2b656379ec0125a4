export default () => <p>React</p>;
