import $ from 'tugkit';

const prices = $('.prices').slider({
  range: true,
  max: 500,
  steps: 501,
  minGap: 10,
  fill: '.span',
  input: '#price-from, #price-to',
  valueText: (price) => `$${price}`,
});

function filter(): void {
  const [from, to] = prices.slider.value() as [number, number];
  const goods = $('.goods li').each((_, item) => {
    const price = Number(item.dataset.price);
    item.classList.toggle('out', price < from || price > to);
  });
  $('.matches').text(`${goods.not('.out').length} of ${goods.length}`);
}

// It comes for thumbs, typing and a reset alike.
prices.on('sliderinput', filter);
filter();
