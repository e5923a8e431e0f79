import $ from 'tugkit';

$('.thermostat')
  .slider({
    min: 15,
    max: 25,
    steps: 21,
    value: 20,
    label: 'Room temperature',
    valueText: (value) => `${value} degrees Celsius`,
  })
  .on('sliderinput', (event) => {
    const degrees = Math.round(Number(event.value) * 2) / 2;
    $('.room b').text(`${degrees.toFixed(1)} °C`);
  });
