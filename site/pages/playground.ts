import hljs from 'highlight.js/lib/core';
import javascript from 'highlight.js/lib/languages/javascript';
import $ from 'tugkit';
import { formatCall } from '../playground/call.js';
import { logEvents } from '../playground/event-log.js';
import { renderField } from '../playground/field.js';
import { type PluginName, SUBJECTS } from '../playground/subjects.js';

type Options = Record<string, unknown>;

// The call changes with every option, so it is the one piece of code highlighted in the browser.
hljs.registerLanguage('js', javascript);

const NAMES = Object.keys(SUBJECTS) as PluginName[];
const stage = $('.bench .stage');
const freshStage = stage.html();

/** For each plugin, the options that differ from its defaults. */
const chosen = {} as Record<PluginName, Options>;

const shownPlugin = (): PluginName => $('[name=plugin]:checked').val() as PluginName;

function apply(name: PluginName, options: Options): void {
  // The slider's track takes the shape of its axis, and shows the handle in use.
  const { axis = 'x', handle = '' } = chosen.slider ?? {};
  $('.track').attr({ 'data-axis': `${axis}`, 'data-handle': `${handle}` });
  const elements: Record<PluginName, (options: Options) => unknown> = $(SUBJECTS[name].selector);
  elements[name](options);
}

function showCall(): void {
  const name = shownPlugin();
  const call = formatCall(SUBJECTS[name].selector, name, chosen[name]);
  $('.call pre').html(hljs.highlight(call, { language: 'js' }).value);
}

function showPlugin(): void {
  const name = shownPlugin();
  const defaults: Options = { ...$.fn[name].defaults };
  const fields = Object.entries(SUBJECTS[name].controls).map(([option, control]) =>
    renderField(option, control, defaults[option], chosen[name][option], (value) => {
      if (value === defaults[option]) delete chosen[name][option];
      else chosen[name][option] = value;
      apply(name, { [option]: value });
      showCall();
    }),
  );
  $('.fields')
    .empty()
    .append(...fields);
  $('.to-manual').attr('href', `manual/${name}.html#options`).text(`The options of ${name}`);
  stage.children().prop('hidden', true).filter(`[data-for~=${name}]`).prop('hidden', false);
  showCall();
}

function restart(): void {
  stage.find('*').deinit();
  stage.html(freshStage);
  $('.partner').sortable({ group: 'both', keyboard: true });
  for (const name of NAMES) {
    chosen[name] = { ...SUBJECTS[name].initial };
    apply(name, chosen[name]);
  }
  showPlugin();
}

// The manual links to each plugin by its name.
for (const name of NAMES) {
  if (location.hash === `#${name}`) $(`#${name}`).prop('checked', true);
}
$('[name=plugin]').on('change', showPlugin);
$('.restart').on('click', restart);
restart();
logEvents(stage);
