import { Canvas } from '@react-three/fiber';
import { Html } from '@react-three/drei';

export const Scene = () => (
  <div>
    <Canvas>
      <mesh><boxGeometry /></mesh>
      <line />
      <group><audio /></group>
      <Html><p><svg><line /></svg></p></Html>
    </Canvas>
    <audio controls />
    <Stage><line /></Stage>
  </div>
);
export const Bare = (props) => <line {...props} />;
export const Rule = () => <line x1="0" x2="9" />;
