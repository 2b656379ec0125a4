// Stands in for a published library: render functions, with no file and no stamps.
import { cloneVNode, createElementVNode, h, mergeProps } from 'vue';

// As Vue 3.4 compiled a template's static part.
const hoisted = createElementVNode('svg', null, [createElementVNode('path')], -1);

export const Glyph = ({ id }) => h('i', { id });

const Icon = { __file: 'icon.vue', render: () => h('span', [hoisted]) };

export const KitButton = { name: 'Button3', render: () => h('button', [h(Icon)]) };

export const AsChild = {
  inheritAttrs: false,
  setup(_, { attrs, slots }) {
    return () => {
      const [child] = slots.default();
      return cloneVNode({ ...child, props: {} }, mergeProps(attrs, child.props));
    };
  },
};

const Body = (_, { slots }) => h('div', slots.default());

export const Frame = ({ footer }, { slots }) =>
  h(Body, () => [h('h3', { id: 'frame-title' }), slots.default(), footer]);
