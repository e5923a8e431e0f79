// One board, rendered from the same data by each framework. `change(fields)` sets its state.

import { open } from './support.js';

/** Runs in the page. */
function model(options) {
  const node = (id, ...children) => ({ id, children });
  const leaves = (ids) => [...ids].map((id) => node(id));
  window.options = `keyboard; drag-class: lifted; ${options}`;
  // A new `itemKey` makes new nodes of the items, and a new `listKey` of the lists too.
  window.initial = {
    lanes: [node('one', ...leaves('abcd')), node('two', ...leaves('xy'))],
    itemKey: 0,
    listKey: 0,
  };
  let { lanes } = initial;
  window.onEnd = (event) => {
    event.preventDefault();
    if (event.cancelled || window.refuses) return;
    const ids = event.items.map((item) => item.dataset.id);
    const everyNode = (nodes) => nodes.flatMap((each) => [each, ...everyNode(each.children)]);
    const moved = everyNode(lanes).filter(({ id }) => ids.includes(id));
    const rebuild = ({ id, children }) => {
      const rest = children.filter((child) => !moved.includes(child)).map(rebuild);
      if (id === event.to.dataset.list) rest.splice(event.newIndex, 0, ...moved);
      return node(id, ...rest);
    };
    lanes = lanes.map(rebuild);
    change({ lanes });
  };
  window.heard = [];
  for (const type of ['sortablestart', 'sortableend'])
    document.addEventListener(type, ({ cancelled }) => heard.push(cancelled ? 'cancelled' : type));
  document.addEventListener('sortableend', onEnd);
}

function react() {
  const h = React.createElement;
  function Board() {
    const [state, setState] = React.useState(initial);
    window.change = (fields) => setState((old) => ({ ...old, ...fields }));
    const item = ({ id, children }) =>
      h(
        'li',
        { key: id + state.itemKey, 'data-id': id, 'aria-label': id },
        id,
        /tree/.test(options) && h('ul', { 'data-list': id }, children.map(item)),
      );
    const marks = { 'data-tugkit': 'sortable', 'data-opt': options };
    return state.lanes.map(({ id, children }) =>
      h('ul', { key: id + state.listKey, 'data-list': id, ...marks }, children.map(item)),
    );
  }
  ReactDOM.createRoot(document.querySelector('main')).render(h(Board));
}

function vue() {
  const state = Vue.reactive(initial);
  window.change = (fields) => void Object.assign(state, fields);
  Vue.createApp({
    data: () => ({ state, options }),
    template: `<ul v-for="lane in state.lanes" :key="lane.id + state.listKey" :data-list="lane.id"
      data-tugkit="sortable" :data-opt="options"><Items :nodes="lane.children" /></ul>`,
  })
    .component('Items', {
      props: ['nodes'],
      data: () => ({ state, isTree: /tree/.test(options) }),
      template: `<li v-for="{ id, children } in nodes" :key="id + state.itemKey" :data-id="id"
        :aria-label="id">{{ id }}<ul v-if="isTree" :data-list="id"><Items :nodes="children" /></ul></li>`,
    })
    .mount('main');
}

const BOARDS = {
  React: `<main></main><script>(${react})()</script>`,
  Vue: `<main></main><script>(${vue})()</script>`,
  Alpine: `<main x-data="initial" x-init="window.change = (fields) => void Object.assign($data, fields)">
    <template x-for="lane in lanes" :key="lane.id + listKey">
      <ul :data-list="lane.id" data-tugkit="sortable" :data-opt="options">
        <template x-for="item in lane.children" :key="item.id + itemKey">
          <li :data-id="item.id" :aria-label="item.id" x-text="item.id"></li>
        </template>
      </ul>
    </template></main>`,
};

export const FRAMEWORKS = Object.keys(BOARDS);

/** Two lists side by side, 200 px wide, with rows of 40 px: `a` to `d`, and `x` and `y`. */
export async function openBoard(framework, options = 'group: board') {
  const tab = await open(
    framework,
    `<style>main{display:flex;align-items:start} li ul{margin-left:30px}</style>
    <script>(${model})(${JSON.stringify(options)})</script>${BOARDS[framework]}`,
  );
  await tab.page.waitForSelector('[data-id=y][tabindex]');
  return tab;
}
