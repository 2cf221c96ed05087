export const authoring = {
  readBack: 'Here is what I have:\n{{ answers }}\nIs that right?',
  variables: {
    answer: 'answer',
    name: 'name',
    people: 'people',
    date: 'day',
    time: 'time',
    datetime: 'when',
    duration: 'duration',
    money: 'amount',
    email: 'email',
    phone: 'phone',
    url: 'website',
    rating: 'rating',
    file: 'file',
    location: 'location',
  },
};
