"""A statement with every kind of maths that a teacher may type."""

from symsolve._exercise.text import vocabulary

CONSTRUCTIONS = r"""
Un *arbre* **creux** : 50 % & M_t #1 <b> \input, l'effort $\vec{F}_1 = -F\,\vec{y}$ et
$\overrightarrow{AB} \wedge \vec R_B$ ;
$\sigma'_x$, $f''(x)$, $x \in ]-a, a[$, $[0, L[$, $|M_f|$, $\|\vec u\|$,
$30^\circ$, $F_{réf}$, $\dot\theta$, $\ddot x$, $\hat n$,
$\tilde a$, $\bar y$, $\overline{OG}$, $\underline{\sigma}$,
$\tfrac12$, $\dfrac{a}{b}$, $\mathbb{R}$, $\boldsymbol{\sigma}\mathbf{n}$,
\SI{2.1e5}{\newton\per\milli\metre\squared}, \qty{6,1}{kN.m}, \ang{30;15}, \SI{20}{\celsius}, \si{\micro\metre}.

$$\{\mathcal{T}_{coh}\} =
{}_G\left\{\begin{array}{c|r} N & 0{,}105 \\ T_y & -M_{fy} \\ T_z & 1\,200 \end{array}\right\}_{(x,y,z)}$$
$$\lambda = \sqrt[4]{1 - \frac{2 G^3 \varphi^3 M_t}{\pi \tau_{\max}^4 \ell^3}} \approx \boxed{0{,}85}
\quad\text{et}\quad \left(\frac{a}{b}\right)^2 \le 2\cos^2\alpha \sin(\beta)$$
$$\int_0^L q(x)\,\mathrm{d}x + \iint_S y^2\,dS = \sum_{i=1}^{n} F_i
\Rightarrow \lim_{x \to 0} \frac{\partial v}{\partial x} = 0$$
$$M(x) = \begin{cases} F x & \text{si } x < a \\ F a & \text{sinon} \end{cases}
\qquad \begin{bmatrix} \sigma & \tau \\ \tau & 0 \end{bmatrix} \begin{pmatrix} 1 \\ 0 \end{pmatrix}$$
\begin{align*} I_p &= \frac{\pi}{32}(D^4 - d^4) \\ 2 W &= \frac{4 I_p}{D} \end{align*}

1. un point
   - un détail
2. un autre
"""


def every_sign():
    letters = sorted(vocabulary.LETTER_SIGNS)
    formulas = [
        *letters,
        *(rf"\boldsymbol{{{sign}}}" for sign in letters),
        *(f"a {sign} b" for sign in sorted(vocabulary.OPERATOR_SIGNS - set("{}"))),
        *(rf"a \{sign} b" for sign in "{}%&_#$"),
        *(f"{sign}_a^b x" for sign in vocabulary.BIG_OPERATORS.values()),
        *(rf"\left\{name} \frac ab \right\{name}" for name in vocabulary.BRACKETS),
        *(rf"\{name} x" for name in sorted(vocabulary.FUNCTIONS)),
        *(rf"\{name}{{Ab1}}" for name in (*vocabulary.ACCENTS, *vocabulary.STYLES)),
        *("{}^2", r"\frac{}{}", r"\sqrt{}", "()", r"\text{}", r"\left]a\right[", r"\operatorname{rot}", "{x_1}_2"),
    ]
    return " ".join(f"${formula}$" for formula in formulas)
