export default () => <p className="a">route</p>;
