import React from 'react';
import Swal from 'sweetalert2';
import { Form } from './dialogScenes';
import { offer } from './show';

const fire = () => Swal.fire({ html: '<p id="question">Sure?</p>', allowOutsideClick: false });

const Asks = ({ Subject }) => <Form Subject={Subject} ask={() => Swal.isVisible() || fire()} />;

const Alerts = ({ Subject }) => (
  <Subject>
    <button id="delete" onClick={fire}>
      Delete
    </button>
  </Subject>
);

offer({ Asks, Alerts });
