import { Component, forwardRef, memo, useState } from 'react';

function Leaf({ id, count }) {
  return <i id={id}>{count}</i>;
}

const Forwarded = forwardRef(function WithRef(props, _ref) {
  return <Leaf id="wrapped" count={props.count} />;
});

const Remembered = memo(function Pure({ count }) {
  return <Forwarded count={count} />;
});

class Classy extends Component {
  state = { open: true };
  render() {
    return <Remembered count={this.props.count} />;
  }
}

function Other({ id }) {
  return <u id={id}>Other</u>;
}

export default function Probe() {
  const [count, setCount] = useState(0);
  return (
    <main>
      <button id="more" onClick={() => setCount(count + 1)}>More</button>
      <p><Other id="one" /><Other id="two" /></p>
      {count ? <Other id="branch" title="after" /> : <Other id="branch" title="before" />}
      <Classy count={count} />
    </main>
  );
}
