import "server-only";

/** Names that go together. After a slash stands the spelling for an email address. */
export const NAME_GROUPS: readonly (readonly [first: string[], last: string[]])[] = [
  [
    "Amelia,Noah,Grace,Oliver,Hannah,Marcus,Chloe,Ethan,Maya,Owen,Ruth,Caleb,Zoe,Adam,Eva,Mary Jane",
    "Smith,Johnson,Taylor,Walker,Bennett,Hughes,Carter,Reed,O'Brien,McAllister,Foster,Lee,Brooks",
  ],
  [
    "José,Ana,Lucía,Mateo,Inês,João,Camila,Andrés,Sofía,Tomás,Beatriz,María de los Ángeles",
    "Silva,García,Muñoz,Pereira,Fernández,Gonçalves,Rojas,Ibáñez,Costa,Álvarez de Toledo y Mendoza",
  ],
  [
    "Émile,Zoë,François,Amélie,Jürgen,Lena,Matteo,Giulia,Sanne,Benoît,Anne-Sophie,Maximilian",
    "Dubois,Lefèvre,Müller,Weiß,Rossi,van der Berg,de Vries,D’Angelo,Hohenberg-Schwarzenfeld",
  ],
  [
    "Søren,Åsa,Freja,Björn,Ingrid,Mikkel,Aino,Þóra,Elias,Signe",
    "Jørgensen,Lindström,Nygaard,Hämäläinen,Østergaard,Berg,Sæther,Holm",
  ],
  [
    "Łukasz,Zofia,Jiří,Tereza,Đorđe,Ilona,Çağla,Emre,Işıl,Ștefan",
    "Nowak,Wójcik,Dvořák,Petrović,Szabó,Yılmaz,Öztürk,Popescu,Kovač",
  ],
  [
    "Priya,Arjun,Ananya,Rohan,Meera,Farhan,Divya,Kiran,Venkatanarasimha",
    "Patel,Sharma,Iyer,Khan,Reddy,Das,Singh,Menon,Balasubramanian",
  ],
  [
    "Amara,Chidi,Kwame,Zanele,Ngozi,Tendai,Fatou,Yusuf,Layla,Oluwadamilare",
    "Okafor,Mensah,Dlamini,Diallo,Adeyemi,Mwangi,Haddad,Al-Farsi,Tesfaye",
  ],
  [
    "Linh,Minh,Wei,Mei,Haruto,Yuki,Ji-woo,Min-jun,Thảo,Keala",
    "Nguyễn,Trần,Chen,Wang,Tanaka,Sato,Kim,Park,Phạm,Kealoha",
  ],
].map(split);

/** The same, in other scripts. */
export const SCRIPT_GROUPS: typeof NAME_GROUPS = [
  ["太郎/taro,花子/hanako,さくら/sakura", "山田/yamada,佐藤/sato,鈴木/suzuki"],
  ["Ольга/olga,Дмитро/dmytro,Саша/sasha", "Шевченко/shevchenko,Коваль/koval,Бондар/bondar"],
  ["Ελένη/eleni,Νίκος/nikos", "Γεωργίου/georgiou,Οικονόμου/oikonomou"],
  ["ليلى/layla,عمر/omar", "حداد/haddad,منصور/mansour"],
  ["서연/seoyeon,민준/minjun", "김/kim,박/park"],
  ["प्रिया/priya,अर्जुन/arjun", "शर्मा/sharma,वर्मा/verma"],
].map(split);

function split([first = "", last = ""]: string[]): [string[], string[]] {
  return [first.split(","), last.split(",")];
}
