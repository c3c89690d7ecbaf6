import DatePicker from 'react-datepicker';
import onClickOutside from 'react-onclickoutside';

window.result = [DatePicker, onClickOutside];
