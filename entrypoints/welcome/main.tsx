import { mount } from '../../src/ui/kit/mount';
import { WelcomePage } from '../../src/ui/welcome/welcome-page';

mount(<WelcomePage />);
