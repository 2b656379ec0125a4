import { Canvas } from '@react-three/fiber';
import { SVGRenderer } from 'three/addons/renderers/SVGRenderer.js';

// A test machine may have no WebGL.
const createRenderer = () => new SVGRenderer();

/** The props that each object got, for the page to show. */
function listProps(scene) {
  const describe = ({ type, props, children }) =>
    `${type}(${Object.keys(props)})[${children.map(describe)}]`;
  return scene.__r3f.children.map(describe).join();
}

export default function Scene({ onReady }) {
  return (
    <Canvas gl={createRenderer} frameloop="demand" style={{ height: 100 }} onCreated={({ scene }) => onReady(listProps(scene))}>
      <mesh position={[1, 0, 0]}>
        <boxGeometry />
        <meshBasicMaterial color="teal" />
      </mesh>
      <line name="edge">
        <bufferGeometry />
        <lineBasicMaterial />
      </line>
    </Canvas>
  );
}
